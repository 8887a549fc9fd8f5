// Microsoft's .NET client against a hub: Client <url> <transport> <protocol> [values|follow|enter]. Prints what it saw as JSON, for a test to judge.
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;

var transport = Enum.Parse<HttpTransportType>(args[1]);
var seen = new Dictionary<string, object?>();

async Task<HubConnection> Connect(string? token)
{
    var builder = new HubConnectionBuilder();
    if (args is [_, _, _, "follow" or "enter"]) builder.WithAutomaticReconnect();
    else builder.WithStatefulReconnect();
    builder.WithUrl(args[0], transport, options => options.AccessTokenProvider = () => Task.FromResult(token));
    if (args[2] == "messagepack") builder.AddMessagePackProtocol();
    var connection = builder.Build();
    await connection.StartAsync();
    return connection;
}

async Task See<T>(string name, Func<Task<T>> action)
{
    try
    {
        seen[name] = await action().WaitAsync(TimeSpan.FromSeconds(15));
    }
    catch (Exception error)
    {
        seen[name] = $"{error.GetType().Name}: {error.Message}";
    }
}

await using var hub = await Connect("ann");
if (args is [_, _, _, "values"])
{
    Console.WriteLine(JsonSerializer.Serialize(await Values.Exchange(hub)));
    return;
}
if (args is [_, _, _, "enter"]) await Entering.Run(hub);
if (args is [_, _, _, "follow"])
{
    await Following.Run(hub);
    return;
}
var messages = Channel.CreateUnbounded<string>();
hub.On<string>("message", text => messages.Writer.TryWrite(text));
var pushed = new TaskCompletionSource<Line>();
hub.On<Line>("line", pushed.SetResult);
hub.On("question", (string question) => $"{question} 42");
hub.On("pick", () => new Line("P-1", 3));

await See("anonymous", () => Connect(null));
await See("add", () => hub.InvokeAsync<int>("Add", 2, 3));
await See("user", async () => (await hub.InvokeAsync<string[]>("WhoAmI"))[1]);
await See("fail", () => hub.InvokeAsync<object>("Fail"));
await See("crash", () => hub.InvokeAsync<object>("Crash"));
await See("forbidden", () => hub.InvokeAsync<object>("AdminOnly"));
await See("count", async () => await hub.StreamAsync<int>("Count", 3).ToArrayAsync());
await See("sum", () => hub.InvokeAsync<int>("Sum", AsyncEnumerable.Range(1, 100)));
await See("double", async () => await hub.StreamAsync<int>("Double", AsyncEnumerable.Range(1, 3)).ToArrayAsync());
await See("ask", () => hub.InvokeAsync<string>("Ask", hub.ConnectionId, "It is"));
await See("cancel", async () =>
{
    using var cancellation = new CancellationTokenSource();
    var items = await hub.StreamAsChannelAsync<string>("Forever", cancellation.Token);
    await items.ReadAsync();
    cancellation.Cancel();
    return await messages.Reader.ReadAsync();
});

var order = new Order(
    Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e"), long.MaxValue, 1_700_000_000_000, 19.99m,
    new DateTime(2026, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc), new DateTimeOffset(2026, 1, 2, 3, 4, 5, TimeSpan.FromHours(2)),
    [1, 2, 255], Color.Green, null, [new Line("A-1", 2)], new() { ["lower"] = 1, ["Upper"] = 2 });
await See("order", async () => JsonSerializer.Serialize(await hub.InvokeAsync<Order>("Order", order)) == JsonSerializer.Serialize(order));
await See("pushed", () => pushed.Task);
await See("picked", () => hub.InvokeAsync<string>("Pick"));

if (transport == HttpTransportType.WebSockets)
{
    // A new connection: this client miscounts a replay that holds items of a stream that has ended.
    await using var fresh = await Connect("ann");
    var id = fresh.ConnectionId;
    await See("resumed", async () =>
    {
        var sums = new List<int>();
        for (var n = 0; n < 5; n++)
        {
            sums.AddRange(await Task.WhenAll(fresh.InvokeAsync<int>("CutThenAdd", n, 0), fresh.InvokeAsync<int>("Add", n, 10)));
        }
        return id == fresh.ConnectionId ? sums : null;
    });
}
Console.WriteLine(JsonSerializer.Serialize(seen));

public enum Color { Red, Green }
public record Line(string ProductCode, int Quantity);
public record Order(
    Guid Id, long Huge, long Millis, decimal Price, DateTime Placed, DateTimeOffset Due,
    byte[] Blob, Color Color, string? Note, Line[] Lines, Dictionary<string, int> Stock);
