using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>An entry as its forms hold it: amounts without a sign, and the direction apart.</summary>
internal sealed class EntryForm
{
    public bool IsExpense { get; set; }

    public string? Amount { get; set; }

    public DateOnly? Date { get; set; }

    public Guid? AccountId { get; set; }

    public string? Party { get; set; }

    public string? Text { get; set; }

    public int? Year { get; set; }

    public List<PartForm> Parts { get; set; } = [];

    private int Sign => IsExpense ? -1 : 1;

    public static EntryForm Of(Entry entry, Categories categories)
    {
        var form = new EntryForm
        {
            IsExpense = entry.AmountByHand < 0,
            Amount = FormValues.Write(Math.Abs(entry.AmountByHand)),
            Date = entry.Date,
            AccountId = entry.AccountId,
            Party = entry.Party,
            Text = entry.Text,
            Year = entry.CountsOn.Year,
        };
        var isSplit = entry.PartsByHand.Count > 1;
        form.Parts = [.. entry.PartsByHand.Select(part => PartForm.Of(part, isSplit ? part.Amount * form.Sign : null, categories))];
        return form;
    }

    /// <summary>As typed, with its sign.</summary>
    public Result<decimal> ReadAmount() => Money.ParseSigned(Amount).Then<decimal>(amount => amount < 0
        ? Error.Invalid("amount", "negative_amount", Phrase.Of(
            "Enter the amount without a minus, and choose whether it comes in or goes out."))
        : amount * Sign);

    /// <summary>One part's amount may be left empty: it gets what the others leave. A row with nothing in it is no part.</summary>
    public Result<List<PartInput>> ReadParts(decimal whole)
    {
        var rows = Parts.Index().Where(row => row.Index == 0 || !row.Item.IsEmpty).ToList();
        var open = rows.FindAll(row => string.IsNullOrWhiteSpace(row.Item.Amount));
        if (open is [_, var second, ..])
        {
            return Error.Invalid(PartForm.KeyOf(second.Index, "amount"), "required", Phrase.Of(
                "Give each part an amount. One may be left empty for the rest."));
        }

        var amounts = rows.Except(open)
            .ToDictionary(row => row.Index, row => Money.ParseSigned(row.Item.Amount, PartForm.KeyOf(row.Index, "amount")));
        if (amounts.Values.SelectMany(amount => amount.Errors).ToList() is [_, ..] errors)
        {
            return errors;
        }

        var given = amounts.Values.Sum(amount => amount.Value * Sign);

        // A rest on the other side would turn a slip of the pen into an expense. The entry then refuses the sum.
        var rest = Math.Sign(whole - given) == Math.Sign(whole) ? whole - given : 0;
        return rows.ConvertAll(row => row.Item.ToInput(amounts.TryGetValue(row.Index, out var typed) ? typed.Value * Sign : rest));
    }
}
