using Microsoft.AspNetCore.SignalR.Client;

/// <summary>Follows a feed until it or the process ends. The lines between the markers are those of docs/reference/dotnet-client.md.</summary>
static class Following
{
    public static async Task Run(HubConnection connection)
    {
        // The sample begins.
        string? position = null;
        while (true)
        {
            try
            {
                await foreach (var item in connection.StreamAsync<FeedItem<string>>("watch", "general", position))
                {
                    position = item.Position;
                    if (item.Kind == "item") Console.WriteLine(item.Value);
                    if (item.Kind == "gap") Console.WriteLine("Some messages are no longer known.");
                    if (item.Kind == "end") { Console.WriteLine($"The topic is {item.Outcome}."); return; }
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

public record FeedItem<T>(string Kind, string Position, T? Value, string? Outcome);
