using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Payments.Invoices.Application;

/// <param name="Mail">Carries the PDF.</param>
internal sealed record InvoiceDocument(Invoice Invoice, InvoiceFile File, Notice Mail);

/// <summary>Words invoices and credit notes, as a PDF and as the mail that goes with it.</summary>
internal sealed class InvoiceDocuments(NoticeSender noticeSender, LetterWriter letters, Translator translator)
{
    public InvoiceDocument OfInvoice(Invoice invoice, PayerItems owed, InvoiceTerms terms, ClubAccount club)
    {
        var itemisation = owed.Itemisation;
        var howToPay = HowToPay(terms, club, owed.Payer).ToList();
        List<LetterParagraph> text = [];
        foreach (var person in itemisation.People)
        {
            text.AddRange(HeadingOf(person, itemisation));
            text.AddRange(owed.Items.Where(item => item.MemberId == person.MemberId).SelectMany(RowsOf));
        }

        text.Add(Row(Phrase.Of("To pay"), invoice.Sum) with { IsBold = true });
        text.AddRange(howToPay.Select(words => new LetterParagraph(translator[words])));
        var code = terms.ToTransfer > 0 ? GiroCode.For(owed.Payer, terms.ToTransfer, club) : null;
        var greeting = Phrase.Of("Hello {0}, invoice {1} for {2:C} is attached.", owed.Payer.Name, invoice.Number, invoice.Sum);
        return Write(invoice, owed.Payer, text, code, [greeting, .. howToPay]);
    }

    public InvoiceDocument OfCreditNote(Invoice creditNote, Invoice cancelled, Addressee payer, Itemisation itemisation)
    {
        var statement = Phrase.Of(
            "This cancels our invoice {0} of {1:d}. No money is paid out by it.", cancelled.Number, cancelled.IssuedOn);
        List<LetterParagraph> text = [new(translator[statement])];
        foreach (var person in itemisation.People)
        {
            text.AddRange(HeadingOf(person, itemisation));
            text.AddRange(person.Lines.Select(line => Row(line.Label, -line.Amount)));
        }

        text.Add(Row(Phrase.Of("Total"), creditNote.Sum) with { IsBold = true });
        var greeting = Phrase.Of("Hello {0}, credit note {1} is attached.", payer.Name, creditNote.Number);
        return Write(creditNote, payer, text, code: null, [greeting, statement]);
    }

    private static IEnumerable<Phrase> HowToPay(InvoiceTerms terms, ClubAccount club, Addressee payer)
    {
        foreach (var debit in terms.Debits)
        {
            var collection = debit.On is { } day
                ? Phrase.Of("On {0:d} we will collect {1:C} by SEPA direct debit.", day, debit.Amount)
                : Phrase.Of("We will collect {0:C} by SEPA direct debit, and tell you the day beforehand.", debit.Amount);
            yield return Phrase.Join(
                "\n",
                [collection, Phrase.Of("Creditor id: {0}", club.CreditorId), Phrase.Of("Mandate reference: {0}", debit.MandateReference)]);
        }

        if (terms.ToTransfer > 0)
        {
            yield return Phrase.Join("\n", [Phrase.Of("Please transfer {0:C}.", terms.ToTransfer), GiroCode.Describe(club, payer.Id)]);
        }
    }

    private LetterParagraph[] HeadingOf(PersonLines person, Itemisation all) =>
        all.NamesOthers ? [new(translator[person.Name], IsBold: true, Amount: "")] : [];

    private IEnumerable<LetterParagraph> RowsOf(OpenItem item)
    {
        Phrase?[] details = [item.Explanation, Phrase.Of("due {0:d}", item.DueOn)];
        yield return Row(new("{0} ({1})", [ItemLine.Of(item).Label, Phrase.Join("; ", details.OfType<Phrase>())]), item.Amount);
        if (item.Outstanding < item.Amount)
        {
            yield return Row(Phrase.Of("less what has been paid"), item.Outstanding - item.Amount);
        }
    }

    private LetterParagraph Row(Phrase text, decimal amount) => new(translator[text], Amount: amount.ToString("C", Languages.Current));

    private InvoiceDocument Write(Invoice invoice, Addressee payer, List<LetterParagraph> text, GiroCode? code, Phrase[] mail)
    {
        var pdf = letters.WriteToKeep(Languages.Current, noticeSender.LetterTo(payer, invoice.Title, text, code));
        var notice = new Notice(payer, invoice.Title, mail) { Document = new(invoice.FileName, "application/pdf", pdf) };
        return new(invoice, new(invoice.Id, pdf), notice);
    }
}
