using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.MembershipFees.Charges.Pages;

/// <summary>The preview's form carries the file along, so nothing is stored before the charges are.</summary>
[AcceptsCharges]
internal sealed class ImportModel : MilaPage
{
    public const int Shown = 500;

    public override Permission Permission => FeePermissions.ImportCharges;

    [BindProperty]
    public string? Text { get; set; }

    [BindProperty]
    public DateOnly? DueOn { get; set; }

    public ChargeImportReport? Preview { get; private set; }

    public string? EncodedFile { get; private set; }

    public async Task<IActionResult> OnPostAsync(IFormFile? file)
    {
        if (file is null)
        {
            return Refuse(FieldErrors.Required("file"));
        }

        var content = await file.ReadAllBytesAsync(Cancellation);
        return await SubmitAsync(new ImportCharges(content, DryRun: true) { Text = Text, DueOn = DueOn }, report =>
        {
            Preview = report;
            EncodedFile = Convert.ToBase64String(content);
            return Page();
        });
    }

    /// <param name="sum">In cents.</param>
    public Task<IActionResult> OnPostBillAsync(byte[]? content, long sum) => SubmitAsync(
        new ImportCharges(content ?? []) { Text = Text, DueOn = DueOn, ExpectedSum = sum / 100m },
        report => Done("/charges", report.Added.Count == 0 ? Phrase.Join("\n", report.Describe()) : Phrase.Of("Saved.")));
}

// Twice the file's limit leaves room for its base64.
internal sealed class AcceptsChargesAttribute()
    : UploadLimitAttribute(FeePermissions.ImportCharges, 2 * ImportCharges.MaxBytes, ImportCharges.TooLarge);
