using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Import.Pages;

internal sealed class AcceptsUploadAttribute()
    : UploadLimitAttribute(MemberPermissions.Import, TableLimits.Bytes, TableLimits.FileTooLarge);
