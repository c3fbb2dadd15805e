using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Mandates.Application;

/// <summary>A mandate to sign, filled in as far as Mila knows it.</summary>
internal sealed record PrintMandateForm(Guid MemberId, bool OfContact = false) : IQuery<Download>, IAboutMember
{
    public Permission Permission => PaymentPermissions.WriteMandates;
}

internal sealed class PrintMandateFormHandler(ISender sender, ISettings settings, NoticeSender noticeSender)
    : IHandler<PrintMandateForm, Download>
{
    private const string Blank = "______________________________________";

    public async Task<Result<Download>> Handle(PrintMandateForm request, CancellationToken cancellationToken)
    {
        var mandate = (await sender.Send(new GetMandate(request.MemberId, request.OfContact), cancellationToken)).Value;
        var (club, data) = (ClubAccount.In(settings, forDebits: true).Value, mandate.Data);
        var address = AddressOf(mandate);
        Phrase[] text =
        [
            Phrase.Of("Creditor id: {0}", club.CreditorId),
            Phrase.Of("Mandate reference: {0}", data?.Reference ?? (object)Phrase.Of("will be sent separately")),
            MandateWording.In(settings),
            Phrase.Of("Account holder: {0}", data?.AccountHolder ?? Blank),
            Phrase.Of("Account holder’s address: {0}", address ?? Blank),
            .. address is null ? new[] { Phrase.Of("Postal code, city and country: {0}", Blank) } : [],
            new("IBAN: {0}", [data is null || mandate.IsMasked ? Blank : BankNumbers.InGroups(data.Iban!)]),
            Phrase.Of("Place, date and signature: {0}", Blank),
        ];
        return noticeSender.Print("sepa.pdf", [new(mandate.Person, Phrase.Of("SEPA direct debit mandate"), text)]);
    }

    // The member's address is that of the holder only if they are the holder.
    private static string? AddressOf(MemberMandate mandate) => mandate switch
    {
        { Data.HolderAddress: { } address } => address.InOneLine(),
        { IsOwnAccount: true, HasHiddenAddress: false, Person: { Street: not null, City: not null } } =>
            BankAddress.Of(mandate.Person).InOneLine(),
        _ => null,
    };
}
