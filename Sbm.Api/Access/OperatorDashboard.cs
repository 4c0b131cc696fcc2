using Hangfire;
using Sbm.Api.Http;

namespace Sbm.Api.Access;

/// <summary>Hangfire's dashboard, which shows every owner's jobs and so opens to the operator's key alone.</summary>
internal static class OperatorDashboard
{
    public static void UseOperatorDashboard(this WebApplication app)
    {
        var keys = app.Services.GetRequiredService<KeyRing>();
        app.Map("/hangfire", dashboard =>
        {
            dashboard.Use((context, next) => Admit(context, next, keys));

            // Hangfire's own filter would admit any request from this machine, and so all that come through a proxy on it.
            // Jobs are changed through the API alone: one deleted here would stay queued there for ever.
            dashboard.UseHangfireDashboard("", new DashboardOptions
            {
                AppPath = null,
                Authorization = [],
                IsReadOnlyFunc = _ => true,
                DashboardTitle = "Sbm jobs",
                DisplayStorageConnectionString = false,
            });
        });
    }

    private static Task Admit(HttpContext context, RequestDelegate next, KeyRing keys)
    {
        if (!keys.HasOperator)
        {
            return Problems.WriteAsync(context, new(403, "dashboard-closed", "The dashboard is closed. To open it, set Sbm__OperatorKey."));
        }

        if ((Credentials.BearerKey(context.Request) ?? Credentials.BasicPassword(context.Request)) is { } key && keys.IsOperators(key))
        {
            return next(context);
        }

        context.Response.Headers.WWWAuthenticate = "Basic realm=\"Sbm operator\"";
        return Problems.WriteAsync(context, new(401, "operator-key-required",
            "The dashboard needs the operator's key. Give it as the password, under any user name."));
    }
}
