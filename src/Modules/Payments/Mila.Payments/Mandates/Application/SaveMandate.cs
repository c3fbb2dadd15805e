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

/// <param name="AccountHolder">By default the member or contact.</param>
/// <param name="Reference">By default the present one, or a new one. That of another member's mandate for the same IBAN shares it.</param>
internal sealed record MandateInput(
    string? Iban = null, string? Bic = null, string? AccountHolder = null, string? Reference = null, DateOnly? SignedOn = null);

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
    PaymentsDbContext database, MandateAssigner assigner, ISender sender, ActorContext actors, ClubClock clock)
    : IHandler<SaveMandate>, IHandler<ActOnMandate>
{
    private bool MayShare => actors.May(PaymentPermissions.WriteSharedMandates);

    public async Task<Result<Unit>> Handle(SaveMandate request, CancellationToken cancellationToken)
    {
        var (person, current) = await OpenAsync(request.MemberId, request.OfContact, cancellationToken);
        var input = request.Input;
        var iban = current is not null && input.Iban == BankNumbers.Masked(current.Iban) ? current.Iban : input.Iban;
        var data = new MandateData(
            iban,
            input.Bic,
            TypedText.Line(input.AccountHolder) ?? person.Name,
            input.Reference,
            input.SignedOn).Check(clock.Today);
        List<Error> errors = [.. data.Errors];
        if (input.SignedOn is null)
        {
            errors.Add(FieldErrors.Required("signed_on"));
        }

        if (errors.Count > 0)
        {
            return errors;
        }

        // A member must not hang their fee on someone else's mandate, nor learn which references exist.
        if (!MayShare && await IsAnothersReferenceAsync(data.Value.Reference, current, cancellationToken))
        {
            return Error.Forbidden;
        }

        await assigner.ChangeAsync([new(person.Id, data.Value)], cancellationToken);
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

    private async Task<bool> IsAnothersReferenceAsync(string? reference, Mandate? own, CancellationToken cancellation)
    {
        var key = reference?.ToUpperInvariant();
        return key != own?.ReferenceKey && await database.Mandates.AnyAsync(other => other.ReferenceKey == key, cancellation);
    }

    private async Task<(Addressee Person, Mandate? Mandate)> OpenAsync(Guid id, bool ofContact, CancellationToken cancellation)
    {
        var person = (await sender.AddresseeAsync(id, ofContact, cancellation)).Value;
        var mandate = (await database.MandatesOfAsync([id], cancellation)).GetValueOrDefault(id);
        var isShared =
            mandate is not null && await database.MandateLinks.CountAsync(link => link.MandateId == mandate.Id, cancellation) > 1;
        if (isShared)
        {
            actors.Current.Demand(PaymentPermissions.WriteSharedMandates);
        }

        return (person, mandate);
    }
}
