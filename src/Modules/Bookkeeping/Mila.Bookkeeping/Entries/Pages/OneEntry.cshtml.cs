using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

[AcceptsVouchers]
internal sealed class OneEntryModel(IEnumerable<IHistoryView> historyViews) : EntryFormPage
{
    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public string? Seen { get; set; }

    public ShownEntry Shown { get; private set; } = null!;

    public Entry Entry => Shown.Entry;

    public override IReadOnlyList<Part> PresentParts => Entry.Parts;

    public bool MayChange => MayWrite && Entry.ObjectionToChange(Books.Calendar) is null;

    public IReadOnlyList<EntrySurplus> Surpluses { get; private set; } = [];

    /// <summary>Those whom its parts by hand and its surpluses are about.</summary>
    public Dictionary<Guid, Addressee> People { get; private set; } = [];

    public Fragment? History { get; private set; }

    private string Address => $"/books/entries/{Id}";

    public async Task<IActionResult> OnGetVoucherAsync(Guid file) => new DownloadResult(await AskAsync(new GetVoucher(Id, file)));

    public Task<IActionResult> OnPostVouchersAsync() => SubmitAsync(
        new AddVouchers(Id, [.. Request.Form.Files.Select(file => new IncomingFile(file.FileName, file.Length, file.OpenReadStream))]),
        Address,
        Phrase.Of("The voucher is saved."));

    public Task<IActionResult> OnPostRemoveVoucherAsync(Guid file) => ConfirmAsync(
        new(Phrase.Of("Remove this voucher?"), Phrase.Of("Remove"), Phrase.Of("Its file is deleted for good.")) { IsDestructive = true },
        new RemoveVoucher(Id, file),
        Address,
        Phrase.Of("The voucher is removed."));

    public Task<IActionResult> OnPostRefileAsync([FromForm(Name = "line")] PartForm line) =>
        SubmitAsync(new RefileAutomatic(Id, line.ToInput(0)), Address, Phrase.Of("The entry is saved."));

    public async Task<IActionResult> OnPostGiftAsync(Guid receipt, string? gift)
    {
        var amount = Money.Parse(gift, "gift");
        var question = new Question(
            Phrase.Of("Book the surplus as a donation?"),
            Phrase.Of("Book it as a donation"),
            Phrase.Of("It is taken out of the payer’s credit. Do this only if they meant it as a gift."));
        return amount.Failed
            ? Refuse(amount.Errors)
            : await ConfirmAsync(question, new TurnSurplusIntoGift(Id, receipt, amount.Value), Address, Phrase.Of("It is a donation now."));
    }

    public Task<IActionResult> OnPostCancelAsync() => ConfirmAsync(
        new(Phrase.Of("Cancel this entry?"), Phrase.Of("Cancel the entry"), Phrase.Of("It stays visible, and a new entry takes it back."))
        {
            IsDestructive = true,
        },
        new CorrectEntry(Id, []),
        Address,
        Phrase.Of("The entry is cancelled."));

    protected override async Task<IActionResult> SaveAsync()
    {
        var entry = (await AskAsync(new GetEntry(Id))).Entry;
        var amount = entry.HasOwnAmount ? Input.ReadAmount() : entry.AmountByHand;
        var parts = amount.Then(Input.ReadParts);
        if (parts.Failed)
        {
            return Refuse(parts.Errors);
        }

        // The year that the form showed belongs to the date that it showed.
        var isOtherDate = entry.IsTyped && Input.Date != entry.Date && Input.Year == entry.CountsOn.Year;
        var input = new EntryInput
        {
            AccountId = Input.AccountId,
            Amount = entry.Amount - entry.AmountByHand + amount.Value,
            Text = Input.Text,
            Year = isOtherDate ? null : Input.Year,
            Parts = parts.Value,
        };
        var change = new ChangeEntry(Id, entry.IsTyped ? input with { Date = Input.Date, Party = Input.Party } : input) { Seen = Seen };
        return await SubmitAsync(change, Address, Phrase.Of("The entry is saved."));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Shown = await AskAsync(new GetEntry(Id));
        if (!IsFormPosted)
        {
            Input = EntryForm.Of(Entry, Books.Categories);
            Seen = Entry.Stamp;
        }

        Surpluses = MayChange ? await AskAsync(new ListSurpluses(Id)) : [];
        var named = Entry.PartsByHand.Select(part => part.PersonId).OfType<Guid>().Union(Surpluses.Select(surplus => surplus.PayerId));
        People = (await AskAsync(new GetAddressees([.. named]))).ToDictionary(person => person.Id);
        if (Actor.May(HistoryPermissions.Read) && historyViews.SingleOrDefault() is { } view)
        {
            History = await view.LoadAsync(Id, Cancellation);
        }
    }
}
