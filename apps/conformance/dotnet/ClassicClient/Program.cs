// The classic .NET client against a hub: ClassicClient <url> <transport>. Prints what it saw as JSON, for a test to judge.
using System.Text.Json;
using Microsoft.AspNet.SignalR.Client;
using Microsoft.AspNet.SignalR.Client.Transports;

var connection = new HubConnection(args[0], "access_token=ann", useDefaultUrl: false);
var hub = connection.CreateHubProxy("TestHub");
var pushed = new TaskCompletionSource<string>();
hub.On<string>("message", pushed.SetResult);
await connection.Start(args[1] switch
{
    "webSockets" => new WebSocketTransport(),
    "serverSentEvents" => new ServerSentEventsTransport(),
    _ => (IClientTransport)new LongPollingTransport(),
});

async Task<string> Failure(string method) => await hub.Invoke(method).ContinueWith(call =>
    $"{call.Exception!.InnerException!.GetType().Name}: {call.Exception.InnerException.Message}");

var progress = new List<int>();
await hub.Invoke<int>("Count", progress.Add, 3);
await hub.Invoke("Tell", "user", new[] { "ann" }, string.Concat(Enumerable.Repeat("é😀", 5000)));
Console.WriteLine(JsonSerializer.Serialize(new
{
    add = await hub.Invoke<int>("Add", 2, 3),
    pushed = await pushed.Task,
    fail = await Failure("Fail"),
    crash = await Failure("Crash"),
    progress,
}));
connection.Stop();
