// Uses the C# file that `hubwire generate` writes for store-hub.ts: GeneratedClient <url> <protocol>. Prints what it saw as JSON.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using System.Threading.Tasks;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Shop.Hubs;

var builder = new HubConnectionBuilder().WithUrl(args[0]);
if (args[1] == "messagepack") builder.AddMessagePackProtocol();
await using var connection = builder.Build();
var store = new StoreHubClient(connection);
var pushed = new List<string>();
store.OnShipped((order, daysLeft) => pushed.Add($"{order.Lines[0].Article} {daysLeft is null}"));
store.OnClosing(async () => { await Task.Yield(); pushed.Add("closing"); });
store.OnConfirm(question => question == "Sure?");
await connection.StartAsync();

var line = new Line { Article = "tea", Quantity = 2 };
var order = new Order
{
    Id = Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e"),
    Serial = long.MaxValue,
    PlacedAt = new DateTime(2026, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc),
    ShippedAt = null,
    Label = [1, 255],
    Status = "open",
    Lines = [line],
    Stock = new Dictionary<string, OrderStockItem> { ["Tea"] = new() { OnShelf = 5_000_000_000 } },
    ByShelf = new Dictionary<long, string> { [3] = "tea" },
    Tags = ["gift"],
    Payment = new() { Kind = "cash", Change = 0.5 },
};
var seen = new Dictionary<string, object?>
{
    ["echo"] = await store.EchoAsync(order),
    ["small"] = (await store.EchoAsync(order with { Serial = 7 })).Serial,
    ["isWhole"] = (await store.EchoAsync(order)).Serial == long.MaxValue,
    ["prices"] = new[] { await store.PriceAsync("tea"), await store.PriceAsync("tea", quantity: 2) },
    ["found"] = new[] { await store.FindAsync(), await store.FindAsync("jam") },
    ["grown"] = await store.GrowAsync(new() { Name = "leaf", Children = [] }),
    ["shipped"] = await store.ShipAsync(order),
    ["pushed"] = pushed,
    ["patched"] = JsonDocument.Parse(await store.PatchAsync(new()
    {
        Name = "n",
        Change = new() { Kind = "note", Note = null },
        Tick = new Dictionary<string, object?> { ["e"] = "trade", ["E"] = 1 },
    })),
    ["count"] = await store.CountAsync(3).ToListAsync(),
    ["sum"] = await store.SumAsync(new[] { line, line }.ToAsyncEnumerable()),
};
await store.AddAsync(line, order.Id);
seen["watched"] = await store.WatchAsync(1).Take(3).Select(item => item.Value?.Article ?? item.Kind).ToListAsync();
seen["entered"] = (await store.EnterAsync("shop").FirstAsync()).Members?[0].States[0].Text;
Console.WriteLine(JsonSerializer.Serialize(seen));
