using System.Globalization;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Banking.Pages;

/// <summary>One page of those whom a run or a reminder would reach, each with a tick that leaves them out.</summary>
internal sealed class PayerList
{
    public PayerList(Phrase title, IReadOnlyCollection<PayerItems> payers, LeaveOutForm form)
    {
        Title = title;
        Form = form;
        IsLong = payers.Count > form.Paging.PageSize;
        var found = payers.Where(Matches).OrderBy(each => each.Payer.Name, StringComparer.Create(Languages.German, true)).ToList();
        var paging = form.Paging.Within(found.Count);
        Rows = new([.. found.Skip(paging.Offset).Take(paging.PageSize)], paging, found.Count);
    }

    public Phrase Title { get; }

    public LeaveOutForm Form { get; }

    public Paged<PayerItems> Rows { get; }

    /// <summary>It needs a search.</summary>
    public bool IsLong { get; }

    public bool IsOpen => Form.IsBrowsing || Form.Ticks.Count > 0 || Form.Search is not null;

    public IEnumerable<string> TicksHere => Rows.Items.SelectMany(KeysOf).Where(Form.Ticks.Contains);

    public IEnumerable<string> TicksElsewhere => Form.Ticks.Except(TicksHere);

    private static IEnumerable<string> KeysOf(PayerItems row)
    {
        var itemisation = row.Itemisation;
        var people = itemisation.NamesOthers ? itemisation.People : [];
        return people.Select(person => LeaveOutForm.KeyOfMember(person.MemberId)).Prepend(LeaveOutForm.KeyOfPayer(row.Payer.Id));
    }

    private bool Matches(PayerItems row) => Form.Search is null
        || IsFound(row.Payer.Name, row.Payer.MemberNumber)
        || row.Items.Any(item => IsFound(item.MemberName, item.MemberNumber));

    private bool IsFound(string name, string? number) =>
        string.Equals(number, Form.Search, StringComparison.OrdinalIgnoreCase)
        || Form.Search!.Split(' ').All(word =>
            Languages.German.CompareInfo.IndexOf(name, word, CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace) >= 0);
}
