using FluentValidation;
using MediatR;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Debits;

internal sealed record PreviewDebitRun(DebitChoice Choice) : IQuery<DebitPlan>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="ExpectedSum">What the preview showed; the run is refused if it has changed since.</param>
internal sealed record CreateDebitRun(DebitChoice Choice, decimal? ExpectedSum = null) : ICommand<Guid>
{
    public static Error NothingToCollect { get; } =
        Error.Conflict("nothing_to_collect", Phrase.Of("There is nothing to collect, so Mila made no file."));

    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class CreateDebitRunValidator : AbstractValidator<CreateDebitRun>
{
    public CreateDebitRunValidator() => RuleFor(request => request.Choice.Name).AtMost(DebitRun.MaxNameLength);
}

internal sealed class CreateDebitRunHandler(
    DebitPlanner planner,
    PaymentsDbContext database,
    DatabaseSession session,
    UnitOfWork unitOfWork,
    ISender sender,
    Translator translator,
    ClubClock clock) : IHandler<PreviewDebitRun, DebitPlan>, IHandler<CreateDebitRun, Guid>
{
    public Task<Result<DebitPlan>> Handle(PreviewDebitRun request, CancellationToken cancellationToken) =>
        planner.PlanAsync(request.Choice, cancellationToken);

    public async Task<Result<Guid>> Handle(CreateDebitRun request, CancellationToken cancellationToken)
    {
        await session.LockAsync(PaymentsDbContext.Lock, cancellationToken);
        var plan = (await planner.PlanAsync(request.Choice, cancellationToken)).Value;
        if (plan.Debited.Count == 0)
        {
            return CreateDebitRun.NothingToCollect;
        }

        if (request.ExpectedSum is { } expected && expected != plan.Sum)
        {
            return Error.Conflict("plan_changed", Phrase.Of("The fees have changed since the preview. Please check the new sum."));
        }

        var due = request.Choice.CollectOn!.Value;
        var run = new DebitRun
        {
            Name = TypedText.Line(request.Choice.Name) ?? translator["Fees due {0:d}", due],
            CollectOn = due,
            CreatedAt = clock.Now,
        };
        var orders = plan.Debited.Select((planned, index) => OrderFor(planned, run, index + 1)).ToList();
        await sender.Send(new ReserveCycles([.. orders.SelectMany(order => order.Debit.Cycles)], plan.Sum, run.Name), cancellationToken);
        database.AddRange(run, new DebitFile(run.Id, Pain008.Write(run, plan.Club, orders)));
        await database.CopyAsync(orders.ConvertAll(order => order.Debit), cancellationToken);
        unitOfWork.Raise(new DebitRunChanged(run.Id, run.Name, RunStep.Created, orders.Count, plan.Sum));
        return run.Id;
    }

    private DebitOrder OrderFor(PlannedDebit planned, DebitRun run, int number)
    {
        var debit = new Debit
        {
            Id = Ids.Next(),
            RunId = run.Id,
            MemberId = planned.MemberId,
            MandateId = planned.Mandate!.Id,
            MandateReference = planned.Mandate.Reference,
            EndToEndId = $"{run.MessageId}-E{number:0000000}",
            Amount = planned.Amount,
            CycleIds = [.. planned.Cycles.Select(cycle => cycle.Id)],
        };

        // The payer's statement is in the club's language, whoever made the run.
        var periods = Phrase.Join(", ", planned.Cycles.Select(cycle => cycle.Period));
        return new(
            debit,
            planned.Mandate,
            translator.In(Languages.German, Phrase.Of("Membership fee {0}, {1}", planned.MemberName, periods)),
            planned.Address);
    }
}
