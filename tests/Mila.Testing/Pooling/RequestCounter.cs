using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace Mila.Testing.Pooling;

/// <summary>Knows whether a server is still answering, as it may be after a browser window has closed.</summary>
internal sealed class RequestCounter : IStartupFilter
{
    private int _running;

    public bool IsIdle => Volatile.Read(ref _running) == 0;

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use(async (context, rest) =>
        {
            Interlocked.Increment(ref _running);
            try
            {
                await rest(context);
            }
            finally
            {
                Interlocked.Decrement(ref _running);
            }
        });
        next(app);
    };
}
