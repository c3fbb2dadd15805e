using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Refunds.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Refunds.Application;

internal sealed record ListRefundableCredits : IQuery<IReadOnlyList<RefundableCredit>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="Amount">The credit that the list showed; the file is refused if it has changed since.</param>
/// <param name="Iban">Without it and a holder, the money goes to the mandate's account.</param>
internal sealed record RefundChoice(Guid PayerId, decimal Amount, string? Iban = null, string? AccountHolder = null)
{
    /// <summary>Errors name the field of the payer whom they concern.</summary>
    public static string FieldOf(string field, Guid payerId) => $"{field}_{payerId:N}";
}

/// <summary>Makes the file, and books the credits as paid back at once, so that no fee and no second file spends them too.</summary>
/// <param name="ExecuteOn">By default the next day on which banks settle.</param>
internal sealed record CreateRefundRun(IReadOnlyList<RefundChoice> Choices, DateOnly? ExecuteOn = null, bool DryRun = false)
    : ICommand<Guid>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class CreateRefundRunHandler(
    RefundPlanner planner,
    PaymentsDbContext database,
    UnitOfWork unitOfWork,
    ISender sender,
    ISettings settings,
    Translator translator,
    Consequences consequences,
    ClubClock clock) : IHandler<ListRefundableCredits, IReadOnlyList<RefundableCredit>>, IHandler<CreateRefundRun, Guid>
{
    private static readonly Effect Ordered = new(
        "refunds_ordered", (count, sum) => Phrase.Count(count, "{0} transfer of {1:C}.", "{0} transfers, together {1:C}.", sum));

    public Task<Result<IReadOnlyList<RefundableCredit>>> Handle(ListRefundableCredits request, CancellationToken cancellationToken) =>
        planner.ListAsync(cancellationToken);

    public async Task<Result<Guid>> Handle(CreateRefundRun request, CancellationToken cancellationToken)
    {
        var run = new RefundRun { ExecuteOn = request.ExecuteOn ?? TargetCalendar.OnOrAfter(clock.Today), CreatedAt = clock.Now };
        if (RefundRun.FaultOf(run.ExecuteOn, clock.Today) is { } fault)
        {
            return fault;
        }

        var credits = (await planner.ListAsync(cancellationToken)).Value.ToDictionary(credit => credit.Payer.Id);
        var checks = request.Choices.DistinctBy(choice => choice.PayerId)
            .Select(choice => Check(choice, credits.GetValueOrDefault(choice.PayerId)))
            .ToList();
        if (checks.Count == 0)
        {
            return Error.Conflict("nothing_to_refund", Phrase.Of("Nobody’s credit is chosen, so Mila made no file."));
        }

        if (checks.SelectMany(check => check.Errors).Distinct().ToList() is [_, ..] errors)
        {
            return errors;
        }

        await OrderAsync(run, checks.ConvertAll(check => check.Value), cancellationToken);
        return run.Id;
    }

    private static Error NoAccount(RefundableCredit credit, Phrase obstacle) =>
        Error.Invalid(RefundChoice.FieldOf("iban", credit.Payer.Id), "no_account", obstacle);

    private async Task OrderAsync(RefundRun run, List<RefundableCredit> chosen, CancellationToken cancellation)
    {
        var refunds = run.Order(chosen.Select(credit => (new PayerCredit(credit.Payer.Id, credit.Amount), credit.Account!)));
        consequences.Add(Ordered, refunds.Count, refunds.Sum(refund => refund.Amount));
        (await sender.Send(new PayOutCredits(refunds.ConvertAll(refund => refund.PayOut)), cancellation)).ThrowIfFailed();

        var club = ClubAccount.In(settings, forDebits: false).Value;
        var address = chosen.Exists(credit => planner.NeedsClubAddress(credit.Account!)) ? planner.ClubAddress : null;
        var orders = refunds.Zip(chosen, (refund, credit) => new TransferOrder(refund, credit.Account!.Bic, PurposeFor(credit.Payer)));
        database.AddRange(run, new RefundFile(run.Id, Pain001.Write(run, club, address, [.. orders])));
        await database.CopyAsync(refunds, cancellation);
        unitOfWork.Collect(refunds);
    }

    /// <returns>The credit with the account that it goes to.</returns>
    private Result<RefundableCredit> Check(RefundChoice choice, RefundableCredit? credit)
    {
        if (credit is null || credit.Amount != choice.Amount)
        {
            var changed = Error.Conflict("credit_changed", Phrase.Of("A credit has changed since the list was shown. Please check it."));
            return credit is null ? changed : changed.About(credit.Payer.Name);
        }

        if (credit.Payer.IsErased || (TypedText.Line(choice.Iban) ?? TypedText.Line(choice.AccountHolder)) is null)
        {
            return credit.Obstacle is { } obstacle ? NoAccount(credit, obstacle) : credit;
        }

        var typed = RefundAccount.Parse(choice.AccountHolder, choice.Iban);
        if (typed.Failed)
        {
            return typed.Errors.Select(error => error with { Field = RefundChoice.FieldOf(error.Field!, choice.PayerId) }).ToList();
        }

        return planner.ObstacleTo(typed.Value) is { } barred
            ? NoAccount(credit, barred)
            : credit with { Account = typed.Value, Obstacle = null };
    }

    // In German, whoever makes the file, and never with half a name.
    private string PurposeFor(Addressee payer)
    {
        var named = translator.In(Languages.German, Phrase.Of("Refund of credit {0}", payer.Name));
        return SepaText.Of(named, int.MaxValue).Length <= Pain001.MaxPurposeLength
            ? named
            : translator.In(Languages.German, Phrase.Of("Refund of credit {0}", ""));
    }
}
