using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.SharedKernel.Infrastructure.Jobs;

/// <summary>Sends one request as the system, never twice at once, and not while the clock has jumped.</summary>
[DisallowConcurrentExecution]
internal sealed class RequestJob<TRequest, TResult>(BackgroundSender sender) : IJob
    where TRequest : IRequest<Result<TResult>>, new()
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        var request = new TRequest();
        if (request is IIgnoresClockJumps || (await sender.SendAsSystemAsync(new NoteToday(), cancellationToken)).Value is null)
        {
            (await sender.SendAsSystemAsync(request, cancellationToken)).ThrowIfFailed();
        }
    }
}

public static class RequestJobs
{
    /// <param name="name">With <paramref name="schema"/>, the job's key in the job store. A renamed job would run under both names.</param>
    public static void Repeat<TRequest>(this IQuartzBuilder quartz, string name, string schema, TimeSpan every)
        where TRequest : IRequest<Result<Unit>>, new() => quartz.Repeat<TRequest, Unit>(name, schema, every);

    public static void Repeat<TRequest, TResult>(this IQuartzBuilder quartz, string name, string schema, TimeSpan every)
        where TRequest : IRequest<Result<TResult>>, new() =>
        quartz.ScheduleJob<RequestJob<TRequest, TResult>>(trigger => trigger.WithIdentity(name, schema).WithSimpleSchedule(every));

    public static void RepeatByCron<TRequest>(this IQuartzBuilder quartz, string name, string schema, string cron)
        where TRequest : IRequest<Result<Unit>>, new() =>
        quartz.ScheduleJob<RequestJob<TRequest, Unit>>(trigger => trigger.WithIdentity(name, schema).WithCronSchedule(cron));
}
