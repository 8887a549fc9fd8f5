using Microsoft.AspNetCore.SignalR;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Logging.ClearProviders();
builder.WebHost.UseUrls("http://127.0.0.1:0");
var signalR = builder.Services.AddSignalR(options => options.MaximumReceiveMessageSize = 1024 * 1024);
// With Redis, every registered protocol is serialised for each send.
if (builder.Configuration["PROTOCOL"] == "messagepack") signalR.AddMessagePackProtocol();
if (builder.Configuration["REDIS_PORT"] is { Length: > 0 } port) signalR.AddStackExchangeRedis($"127.0.0.1:{port}");

var app = builder.Build();
app.MapHub<BenchHub>("/hub");
app.MapGet("/heap", () => GC.GetTotalMemory(forceFullCollection: true));
await app.StartAsync();
Console.WriteLine(new Uri(app.Urls.First()).Port);
await app.WaitForShutdownAsync();

public record Note(int id, string user, string text);

public class BenchHub : Hub
{
    public Note Echo(Note note) => note;

    public Task Join(string[] groups) => Task.WhenAll(groups.Select(group => Groups.AddToGroupAsync(Context.ConnectionId, group)));

    public Task Fire(int first, int groups, int burst, Note note)
    {
        var sends = new List<Task>(groups * burst);
        for (var group = first; group < first + groups; group++)
        {
            for (var n = 0; n < burst; n++) sends.Add(Clients.Group($"g{group}").SendAsync("note", note));
        }
        return Task.WhenAll(sends);
    }

    public IAsyncEnumerable<Note> Items(int count, Note note) => AsyncEnumerable.Repeat(note, count);

    public IAsyncEnumerable<Note> ReadyItems(int count, Note note) => Items(count, note);
}
