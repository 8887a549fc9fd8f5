// The reference: ASP.NET Core's own SignalR server, with the twin of the JavaScript test hub.
using System.Security.Claims;
using System.Text.Encodings.Web;
using Conformance;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.Extensions.Options;
using StackExchange.Redis;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
builder.WebHost.UseUrls("http://127.0.0.1:0");
builder.Services.AddAuthentication("test").AddScheme<AuthenticationSchemeOptions, TestAuthentication>("test", null);
builder.Services.AddAuthorization();
builder.Services.Configure<ConnectionOptions>(options => options.DisconnectTimeout = TimeSpan.FromSeconds(3));

var signalR = builder.Services.AddSignalR().AddMessagePackProtocol();
signalR.AddHubOptions<DetailedHub>(options => options.EnableDetailedErrors = true);
signalR.AddHubOptions<NarrowHub>(options => options.SupportedProtocols = ["json"]);
signalR.AddHubOptions<BriefHub>(options =>
{
    options.HandshakeTimeout = options.KeepAliveInterval = TimeSpan.FromSeconds(1);
    options.ClientTimeoutInterval = TimeSpan.FromSeconds(2);
});
if (builder.Configuration["REDIS"] is { } redis)
{
    signalR.AddStackExchangeRedis(redis, options =>
    {
        if (builder.Configuration["PREFIX"] is { Length: > 0 } prefix) options.Configuration.ChannelPrefix = RedisChannel.Literal(prefix);
    });
}

var app = builder.Build();
app.MapHub<TestHub>("/hub", options => options.AllowStatefulReconnects = true);
app.MapHub<DetailedHub>("/detailed");
app.MapHub<NarrowHub>("/narrow", options => options.Transports = HttpTransportType.LongPolling);
app.MapHub<BriefHub>("/brief", options => options.LongPolling.PollTimeout = TimeSpan.FromSeconds(1));
app.MapHub<PrivateHub>("/private").RequireAuthorization(policy => policy.RequireRole("admin"));
await app.StartAsync();
Console.WriteLine($"listening on {app.Urls.First()}");
await app.WaitForShutdownAsync();

/// <summary>A bearer token of "ann" or "ann:admin" signs in that user.</summary>
class TestAuthentication(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var token = Request.Headers.Authorization.FirstOrDefault()?["Bearer ".Length..] ?? Request.Query["access_token"];
        if (token is null) return Task.FromResult(AuthenticateResult.NoResult());
        var parts = token.Split(':');
        var identity = new ClaimsIdentity([new(ClaimTypes.NameIdentifier, parts[0]), new(ClaimTypes.Role, parts[^1])], "test");
        return Task.FromResult(AuthenticateResult.Success(new(new(identity), "test")));
    }
}
