using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Documents.Pages;

internal sealed class AcceptsDocumentsAttribute()
    : UploadLimitAttribute(DocumentPermissions.Manage, UploadLimits.Bytes, UploadLimits.TooMuch);
