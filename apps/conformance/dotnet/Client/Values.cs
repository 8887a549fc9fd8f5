using System.Text.Json;
using Microsoft.AspNetCore.SignalR.Client;

/// <summary>Sends each value to the hub method of its name, and says whether the result and a push were that value too.</summary>
static class Values
{
    public static async Task<Dictionary<string, string>> Exchange(HubConnection hub)
    {
        var outcomes = new Dictionary<string, string>();
        async Task Row<T>(string name, T sent, T? expected = default)
        {
            var wanted = JsonSerializer.Serialize(EqualityComparer<T>.Default.Equals(expected, default) ? sent : expected);
            var pushed = new TaskCompletionSource<T>();
            using var listener = hub.On<T>(name, pushed.SetResult);
            try
            {
                var result = JsonSerializer.Serialize(await hub.InvokeAsync<T>(name, sent));
                var push = JsonSerializer.Serialize(await pushed.Task.WaitAsync(TimeSpan.FromSeconds(15)));
                outcomes[name] = result == wanted && push == wanted ? "same" : $"{result} and {push}, not {wanted}";
            }
            catch (Exception error)
            {
                outcomes[name] = $"throws {error.Message}";
            }
        }
        Task Keyed<TKey>(string name, TKey key) where TKey : notnull => Row(name, new Dictionary<TKey, int> { [key] = 1 });

        var time = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc);
        var last = DateTime.SpecifyKind(DateTime.MaxValue, DateTimeKind.Utc);
        var offset = new DateTimeOffset(2026, 1, 2, 3, 4, 5, TimeSpan.FromMinutes(-150));
        var guid = Guid.Parse("6f9619ff-8b86-d011-b42d-00c04fc964ff");
        await Row("long", long.MaxValue);
        await Row("float", 0.1f);
        await Row("decimal", 19.99m);
        await Row("time", time);
        await Row("lastTime", last, last.AddTicks(-9999));
        await Row("firstTime", DateTime.SpecifyKind(DateTime.MinValue, DateTimeKind.Utc));
        await Row<DateTime?>("noTime", null);
        await Row("offset", offset);
        await Row("utcOffset", new DateTimeOffset(time));
        await Row("guid", guid);
        await Row("bytes", new byte[] { 1, 2, 255 });
        await Row("enum", Color.Green);
        await Row<string?>("null", null);
        await Row("optionalFields", new Line("A-1", 2));
        await Keyed("stringKey", "Upper");
        await Keyed("intKey", -7);
        await Keyed("longKey", long.MaxValue);
        await Keyed("doubleKey", 1.5);
        await Keyed("boolKey", true);
        await Keyed("guidKey", guid);
        await Keyed("enumKey", Color.Green);
        await Keyed("timeKey", time.AddMilliseconds(120));
        await Keyed("offsetKey", offset);
        return outcomes;
    }
}
