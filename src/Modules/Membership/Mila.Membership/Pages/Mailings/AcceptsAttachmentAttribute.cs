using Mila.Membership.Domain.Mailings;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Pages.Mailings;

internal sealed class AcceptsAttachmentAttribute()
    : UploadLimitAttribute(MailingPermissions.Manage, MailingFile.MaxBytes, MailingFile.TooMuch);
