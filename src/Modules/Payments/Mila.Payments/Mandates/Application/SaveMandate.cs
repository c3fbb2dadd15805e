using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

internal sealed record SaveMandate(Guid MemberId, MandateInput Input, bool OfContact = false) : ICommand, IAboutMember
{
    public Permission Permission => PaymentPermissions.WriteMandates;
}

/// <param name="AccountHolder">By default that of a shared mandate, else the member or contact.</param>
/// <param name="Reference">By default the present one, or a new one. That of another member's mandate for the same IBAN shares it.</param>
/// <param name="SignedOn">Only a shared mandate has a default: its own.</param>
/// <param name="HolderAddress">Without it the address stays as long as the holder does. An empty one removes it.</param>
internal sealed record MandateInput(
    string? Iban = null,
    string? Bic = null,
    string? AccountHolder = null,
    string? Reference = null,
    DateOnly? SignedOn = null,
    BankAddress? HolderAddress = null);

internal enum MandateAction
{
    Revoke,
    Unblock,
    Remove,
}

internal sealed record ActOnMandate(Guid MemberId, MandateAction Action, bool OfContact = false) : ICommand, IAboutMember
{
    public Permission Permission => Action == MandateAction.Revoke ? PaymentPermissions.WriteMandates : PaymentPermissions.Collect;
}

internal sealed class SaveMandateHandler(
    PaymentsDbContext database, MandateAssigner assigner, ISender sender, ActorContext actors, Consequences consequences, ClubClock clock)
    : IHandler<SaveMandate>, IHandler<ActOnMandate>
{
    private bool MayShare => actors.May(PaymentPermissions.WriteSharedMandates);

    public async Task<Result<Unit>> Handle(SaveMandate request, CancellationToken cancellationToken)
    {
        var (person, current) = await OpenAsync(request.MemberId, request.OfContact, cancellationToken);
        var input = request.Input;
        var iban = current is not null && input.Iban == BankNumbers.Masked(current.Iban) ? current.Iban : input.Iban;
        var typed = new MandateData(iban, input.Bic, input.AccountHolder, input.Reference, input.SignedOn, input.HolderAddress)
            .Check(clock.Today);
        if (typed.Failed)
        {
            List<Error> errors = [.. typed.Errors];
            if (input.SignedOn is null && input.Reference is null)
            {
                errors.Add(FieldErrors.Required("signed_on"));
            }

            return errors;
        }

        var key = typed.Value.Reference?.ToUpperInvariant();
        var named = key is null ? current : await database.Mandates.SingleOrDefaultAsync(one => one.ReferenceKey == key, cancellationToken);
        var joins = named is not null && named != current;

        // A member must not hang their fee on someone else's mandate, nor learn which references exist.
        if (joins && !MayShare)
        {
            return Error.Forbidden;
        }

        if (joins && named!.Iban != typed.Value.Iban)
        {
            return MandateAssigner.ReferenceTaken(typed.Value.Reference!);
        }

        var others = await CountOthersAsync(named, person, cancellationToken);
        var data = Complete(typed.Value, person, shared: others > 0 && named!.Iban == typed.Value.Iban ? named : null, joins);
        if (data.SignedOn is null)
        {
            return FieldErrors.Required("signed_on");
        }

        foreach (var effect in joins ? MandateEffects.OfJoining(named!, data) : [])
        {
            consequences.Add(effect, others);
        }

        if (named is null && current?.IsContinuedBy(data, await CountOthersAsync(current, person, cancellationToken) > 0) == true)
        {
            consequences.Add(MandateEffects.Renamed(current.Reference, data.Reference!), 1);
        }

        // Members cannot switch their way of paying, but whoever signs a mandate wants it to be used.
        var signsAnew = !actors.May(PaymentPermissions.Collect) && data.SignedOn != current?.SignedOn;
        var change = new MandateChange(person.Id, data) { ChangesShared = true, Way = signsAnew ? PaymentWay.Debit : null };
        await assigner.ChangeAsync([change], cancellationToken);
        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(ActOnMandate request, CancellationToken cancellationToken)
    {
        var (person, mandate) = await OpenAsync(request.MemberId, request.OfContact, cancellationToken);
        if (mandate is null)
        {
            return GetMandate.None(request.OfContact);
        }

        switch (request.Action)
        {
            case MandateAction.Revoke:
                mandate.Revoke(clock.Today);
                break;
            case MandateAction.Unblock:
                mandate.Unblock();
                break;
            case MandateAction.Remove:
                await assigner.ChangeAsync([new(person.Id, null)], cancellationToken);
                break;
        }

        return Result.Done;
    }

    /// <summary>What is left empty comes from the mandate that others have too, so that a child's name never replaces a parent's.</summary>
    private static MandateData Complete(MandateData typed, Addressee person, Mandate? shared, bool joins)
    {
        var data = typed with
        {
            AccountHolder = typed.AccountHolder ?? shared?.AccountHolder ?? TypedText.Line(person.Name),
            SignedOn = typed.SignedOn ?? shared?.SignedOn,
        };

        // The form of someone who joins has not shown these, so empty does not mean removed.
        return joins
            ? data with { Bic = data.Bic ?? shared?.Bic, HolderAddress = data.HolderAddress?.City is null ? null : data.HolderAddress }
            : data;
    }

    private async Task<int> CountOthersAsync(Mandate? mandate, Addressee person, CancellationToken cancellation) => mandate is null
        ? 0
        : await database.MandateLinks.CountAsync(link => link.MandateId == mandate.Id && link.MemberId != person.Id, cancellation);

    private async Task<(Addressee Person, Mandate? Mandate)> OpenAsync(Guid id, bool ofContact, CancellationToken cancellation)
    {
        var person = (await sender.AddresseeAsync(id, ofContact, cancellation)).Value;
        var mandate = (await database.MandatesOfAsync([id], cancellation)).GetValueOrDefault(id);
        if (await CountOthersAsync(mandate, person, cancellation) > 0)
        {
            actors.Current.Demand(PaymentPermissions.WriteSharedMandates);
        }

        return (person, mandate);
    }
}
