using Mila.Payments.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Payments.Pages.Statements;

internal sealed class AcceptsStatementAttribute()
    : UploadLimitAttribute(PaymentPermissions.Collect, TableLimits.Bytes, TableLimits.FileTooLarge);
