using Microsoft.AspNetCore.SignalR.Client;

/// <summary>Stays in a roster's room until the process ends. The lines between the markers are those of docs/reference/dotnet-client.md.</summary>
static class Entering
{
    public static async Task Run(HubConnection connection)
    {
        // The sample begins.
        var members = new Dictionary<string, Member<Status>>();
        while (true)
        {
            try
            {
                await foreach (var item in connection.StreamAsync<RosterItem<Status>>("enter", "general"))
                {
                    if (item.Kind == "snapshot") members.Clear();
                    foreach (var member in item.Members ?? [.. item.Joined!, .. item.Updated!]) members[member.Id] = member;
                    foreach (var id in item.Left ?? []) members.Remove(id);
                    Console.WriteLine($"Here: {string.Join(", ", members.Values.Select(member => member.States[0].Text).Order())}.");
                }
            }
            catch (Exception error)
            {
                Console.Error.WriteLine(error.Message);
            }
            await Task.Delay(1000);
        }
        // The sample ends.
    }
}

public record Status(string Text);
public record Member<T>(string Id, T[] States, bool IsAway);
public record RosterItem<T>(string Kind, Member<T>[]? Members, Member<T>[]? Joined, Member<T>[]? Updated, string[]? Left);
