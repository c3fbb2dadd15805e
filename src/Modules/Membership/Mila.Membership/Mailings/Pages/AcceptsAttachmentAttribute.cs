using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Mailings.Pages;

internal sealed class AcceptsAttachmentAttribute()
    : UploadLimitAttribute(MailingPermissions.Manage, MailingFile.MaxBytes, MailingFile.TooMuch);
