using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Payments.Statements.Pages;

internal sealed class AcceptsStatementAttribute()
    : UploadLimitAttribute(PaymentPermissions.Collect, TableLimits.Bytes, TableLimits.FileTooLarge);
