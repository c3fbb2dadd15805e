using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Refunds.Application;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Refunds.Pages;

internal sealed class NewRefundRunModel(ISettings settings, ClubClock clock) : MilaPage
{
    public const string TickField = "refund";

    // A payer has up to three fields, and a form may have about a thousand.
    private const int PageSize = 250;

    public override Permission Permission => PaymentPermissions.Collect;

    [BindProperty]
    public DateOnly? ExecuteOn { get; set; }

    public bool HasAccount => !ClubAccount.In(settings, forDebits: false).Failed;

    public Paged<RefundableCredit> Credits { get; private set; } = null!;

    private List<RefundChoice> Chosen => field ??= [.. Request.Form[TickField].Select(ChoiceOf)];

    /// <summary>A tick carries the amount beside it, in cents, so that nothing else is paid than what was shown.</summary>
    public static string TickOf(RefundableCredit credit) =>
        string.Create(CultureInfo.InvariantCulture, $"{credit.Payer.Id}:{credit.Amount * 100:0}");

    public bool IsTicked(RefundableCredit credit) => IsFormPosted
        ? Chosen.Exists(choice => choice.PayerId == credit.Payer.Id)
        : credit is { Account: not null, Warning: null };

    /// <summary>Null until the form is sent.</summary>
    public string? Typed(string name, Guid payerId) => IsFormPosted ? Request.Form[RefundChoice.FieldOf(name, payerId)].ToString() : null;

    public void OnGet() => ExecuteOn = TargetCalendar.OnOrAfter(clock.Today);

    public async Task<IActionResult> OnPostAsync()
    {
        if (UntickedWithIban() is { } iban)
        {
            return Refuse(Error.Invalid(iban, "not_ticked", Phrase.Of("Tick this payer too, or empty the IBAN.")));
        }

        return await ConfirmAsync(
            new(Phrase.Of("Pay this credit back?"), Phrase.Of("Make the file")),
            new CreateRefundRun(Chosen, ExecuteOn),
            id => Done($"/refunds/{id}", Phrase.Of("The file is ready.")));
    }

    protected override async Task LoadAsync()
    {
        var all = HasAccount ? await AskAsync(new ListRefundableCredits()) : [];
        var paging = (Request.Paging() with { PageSize = PageSize }).Within(all.Count);
        Credits = new([.. all.Skip(paging.Offset).Take(PageSize)], paging, all.Count);
    }

    private string? UntickedWithIban() => Request.Form.Keys
        .Where(key => key.StartsWith("iban_", StringComparison.Ordinal) && !string.IsNullOrWhiteSpace(Request.Form[key]))
        .Except(Chosen.Select(choice => RefundChoice.FieldOf("iban", choice.PayerId)))
        .FirstOrDefault();

    // What cannot be read matches no credit, and is refused as changed.
    private RefundChoice ChoiceOf(string? tick) =>
        tick?.Split(':') is [var payer, var amount] && Guid.TryParse(payer, out var id) && long.TryParse(amount, out var cents)
            ? new(id, cents / 100m, Typed("iban", id), Typed("account_holder", id))
            : new(Guid.Empty, 0);
}
