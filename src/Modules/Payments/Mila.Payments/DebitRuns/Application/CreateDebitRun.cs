using FluentValidation;
using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.DebitRuns.Infrastructure;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Bills ahead as the run would, and stores nothing: the ids of items that it has billed mean nothing afterwards.</summary>
internal sealed record PreviewDebitRun(DebitChoice Choice, Omissions? Omitted = null) : ICommand<DebitPlan>
{
    public bool DryRun => true;

    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="ExpectedSum">What the preview showed; the run is refused if it has changed since.</param>
internal sealed record CreateDebitRun(DebitChoice Choice, decimal? ExpectedSum = null, Omissions? Omitted = null) : ICommand<Guid>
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
    DebitPlanner planner, PaymentsDbContext database, UnitOfWork unitOfWork, ISender sender, Translator translator, ClubClock clock)
    : IHandler<PreviewDebitRun, DebitPlan>, IHandler<CreateDebitRun, Guid>
{
    public Task<Result<DebitPlan>> Handle(PreviewDebitRun request, CancellationToken cancellationToken) =>
        planner.BillAndPlanAsync(request.Choice, request.Omitted ?? Omissions.None, cancellationToken);

    public async Task<Result<Guid>> Handle(CreateDebitRun request, CancellationToken cancellationToken)
    {
        var plan = (await planner.BillAndPlanAsync(request.Choice, request.Omitted ?? Omissions.None, cancellationToken)).Value;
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
            CreditorName = plan.Club.Name,
            CreditorId = plan.Club.CreditorId,
        };
        var debits = run.Order(plan.Debited.Select(planned => (planned.Claim, planned.Mandate!)));
        (await sender.Send(new ReserveItems(debits.ConvertAll(debit => debit.Claim), run.Name), cancellationToken)).ThrowIfFailed();

        var orders = debits.Zip(plan.Debited, OrderFor);
        database.AddRange(run, new DebitFile(run.Id, Pain008.Write(run, plan.Club, [.. orders])));
        await database.CopyAsync(debits, cancellationToken);
        await database.CopyAsync(debits.Zip(plan.Debited, LinesOf).SelectMany(lines => lines).ToList(), cancellationToken);
        unitOfWork.Collect(debits);
        return run.Id;
    }

    private DebitOrder OrderFor(Debit debit, PlannedDebit planned)
    {
        var purpose = new DebitPurpose(words => translator.In(Languages.German, words)).Of(planned.Itemisation);
        return new(debit, planned.Mandate!, purpose, planned.Address, planned.Amendment);
    }

    private IEnumerable<DebitLine> LinesOf(Debit debit, PlannedDebit planned) => planned.Items.Select((item, position) =>
        new DebitLine(debit.Id, position, item.MemberId, translator[item.Text], item.IsCharge, item.Outstanding));
}
