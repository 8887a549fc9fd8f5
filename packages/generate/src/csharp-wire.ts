/** The helper at the end of each C# file. */
export const WIRE_CLASS = `/// <summary>Prepares values for the hub, to which a null is not the same as a value that is left out.</summary>
file static class Wire
{
    public static object?[] Arguments(int alwaysSent, object?[] args)
    {
        var count = args.Length;
        while (count > alwaysSent && args[count - 1] is null) count--;
        return args[..count];
    }

    public static async IAsyncEnumerable<object?> Upload<T>(IAsyncEnumerable<T> items, [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (var item in items.WithCancellation(token).ConfigureAwait(false)) yield return Value(item);
    }

    /// <summary>MessagePack would write every property of a record, so a record travels as a dictionary.</summary>
    public static object? Value(object? value) => value switch
    {
        null or byte[] => value,
        IDictionary entries => entries.Keys.Cast<object>().ToDictionary(key => Convert.ToString(key, CultureInfo.InvariantCulture)!, key => Value(entries[key])),
        IList items => items.Cast<object?>().Select(Value).ToArray(),
        _ => IsRecord(value.GetType()) ? Properties(value) : value,
    };

    private static bool IsRecord(Type type) => type.Namespace == typeof(Wire).Namespace && type.IsDefined(typeof(DataContractAttribute));

    private static Dictionary<string, object?> Properties(object record) => record.GetType().GetProperties()
        .Where(property => property.GetValue(record) is not null || !property.IsDefined(typeof(JsonIgnoreAttribute)))
        .ToDictionary(property => property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? property.Name, property => Value(property.GetValue(record)));
}`;
