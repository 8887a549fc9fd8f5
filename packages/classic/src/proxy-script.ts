import type { MappedHub } from "@hubwire/hub-runtime";
import { safeJson } from "./envelopes.ts";

function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The script that gives jQuery pages `$.connection.chatHub.server.say(...)`. It is ES3, for the browsers that need it. */
export function proxyScript(url: string, hubs: readonly MappedHub[]): string {
  const table = hubs.map(({ name, methods }) => [
    lowerFirst(name),
    methods.all.map((method) => lowerFirst(method.name)),
    name,
  ]);
  return `(function ($, url, hubs) {
  if (!$ || !$.signalR) throw new Error("Load jQuery and jquery.signalR.js before the hubs script.");

  $.hubConnection.prototype.createHubProxies = function () {
    var connection = this, proxies = {};

    function eachHandler(verb) {
      $.each(hubs, function (_, hub) {
        var proxy = proxies[hub[0]];
        for (var name in proxy.client) if (typeof proxy.client[name] === "function") proxy[verb](name, proxy.client[name]);
      });
    }
    // createHubProxy adds the handler that lists the hubs with subscriptions, so this one must be added before it.
    connection.starting(function () {
      eachHandler("on");
    });
    connection.disconnected(function () {
      eachHandler("off");
    });

    $.each(hubs, function (_, hub) {
      var proxy = proxies[hub[0]] = proxies[hub[2]] = connection.createHubProxy(hub[0]);
      proxy.client = {};
      proxy.server = {};
      $.each(hub[1], function (_, method) {
        proxy.server[method] = function () {
          return proxy.invoke.apply(proxy, [method].concat(Array.prototype.slice.call(arguments)));
        };
      });
    });
    return proxies;
  };

  $.signalR.hub = $.hubConnection(url, { useDefaultPath: false });
  $.extend($.signalR, $.signalR.hub.createHubProxies());
})(window.jQuery, ${safeJson(url)}, ${safeJson(table)});
`;
}
