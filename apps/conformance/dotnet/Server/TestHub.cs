using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.SignalR;

namespace Conformance;

/// <summary>Methods are in camelCase, because errors quote their spelling and are compared with the JavaScript hub's.</summary>
public class TestHub : Hub
{
    string? Query(string name) => Context.GetHttpContext()!.Request.Query[name];

    public override async Task OnConnectedAsync()
    {
        Context.Items["watcher"] = Query("watcher");
        var greeting = Query("greet");
        if (greeting == "refuse") throw new HubException("Not today.");
        if (greeting == "crash") throw new Exception("secret");
        if (greeting is not null) await Clients.Caller.SendAsync("message", greeting);
    }

    public override async Task OnDisconnectedAsync(Exception? error)
    {
        if (Context.Items["watcher"] is not string watcher) return;
        await Clients.Client(watcher).SendAsync("message", error is null ? "left" : "left with an error");
    }

    public object? echo(object? value) => value;
    public int add(int a, int b) => a + b;
    public void nothing() { }
    public void fail() => throw new HubException("Out of stock.");
    public void crash() => throw new Exception("secret");
    public string?[] whoAmI() => [Context.ConnectionId, Context.UserIdentifier];
    public void remember(string value) => Context.Items["value"] = value;
    public object? recall() => Context.Items.TryGetValue("value", out var value) ? value : null;
    public void abort() => Context.Abort();
    [Authorize] public string signedIn() => "welcome";
    [Authorize(Roles = "admin")] public string adminOnly() => "welcome";
    public Task join(string connectionId, string group) => Groups.AddToGroupAsync(connectionId, group);
    public Task leave(string connectionId, string group) => Groups.RemoveFromGroupAsync(connectionId, group);

    public Task tell(string kind, string[] names, string message) => (kind switch
    {
        "all" => Clients.All,
        "allExcept" => Clients.AllExcept(names),
        "caller" => Clients.Caller,
        "others" => Clients.Others,
        "client" => Clients.Client(names[0]),
        "clients" => Clients.Clients(names),
        "group" => Clients.Group(names[0]),
        "groupExcept" => Clients.GroupExcept(names[0], names[1..]),
        "groups" => Clients.Groups(names),
        "othersInGroup" => Clients.OthersInGroup(names[0]),
        "user" => Clients.User(names[0]),
        "users" => Clients.Users(names),
        _ => throw new ArgumentException(kind),
    }).SendAsync("message", message);

    public IAsyncEnumerable<int> count(int limit) => AsyncEnumerable.Range(1, limit);

    public async IAsyncEnumerable<int> countThenFail()
    {
        yield return 1;
        await Task.Yield();
        throw new HubException("Ran dry.");
    }

    public async IAsyncEnumerable<string> forever([EnumeratorCancellation] CancellationToken cancellation)
    {
        try
        {
            yield return "started";
            await Task.Delay(Timeout.Infinite, cancellation);
        }
        finally
        {
            await Clients.Caller.SendAsync("message", "cleaned up");
        }
    }

    public ChannelReader<int>? notAStream() => null;
    public async Task<int> sum(IAsyncEnumerable<int> numbers) => await numbers.SumAsync();
    public async Task<int> first(IAsyncEnumerable<int> numbers) => await numbers.FirstAsync();
    public IAsyncEnumerable<int> @double(IAsyncEnumerable<int> numbers) => numbers.Select(n => 2 * n);

    public async Task<string> concat(IAsyncEnumerable<string> left, string separator, IAsyncEnumerable<string> right)
    {
        static async Task<string> Join(IAsyncEnumerable<string> items) => string.Concat(await items.ToArrayAsync());
        return string.Join(separator, await Task.WhenAll(Join(left), Join(right)));
    }

    public async Task<string?> ask(string connectionId, string question)
    {
        try
        {
            return await Clients.Client(connectionId).InvokeAsync<string?>("question", question, CancellationToken.None);
        }
        catch (Exception error)
        {
            return $"failed: {error.Message}";
        }
    }
}

public class DetailedHub : TestHub;
public class NarrowHub : TestHub;
public class BriefHub : TestHub;
public class PrivateHub : TestHub;
