using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class AcceptsVouchersAttribute() : UploadLimitAttribute(BookPermissions.Write, MaxBytes, TooMuch)
{
    private const int FilesOfFullSize = 3;
    private const long MaxBytes = FilesOfFullSize * FileLimits.Bytes;

    private static Error TooMuch => new(ErrorKind.TooLarge, "too_large", Phrase.Of(
        "A voucher can have {0} MB, and one upload {1} MB. Choose fewer or smaller files.",
        FileLimits.Megabytes,
        FilesOfFullSize * FileLimits.Megabytes));
}
