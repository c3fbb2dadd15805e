using Microsoft.EntityFrameworkCore;
using Mila.Membership.Mailings.Domain;

namespace Mila.Membership.Mailings.Application;

/// <summary>A request about one mailing. A head reaches only those that they have written.</summary>
internal interface IAboutMailing : IAboutOneRecord
{
    /// <summary>Null for one that is about to be written.</summary>
    Guid? MailingId { get; }
}

internal sealed class MailingScopeCheck(MailingLoader loader) : IScopeCheck
{
    public Error NotFound => Mailing.NotFound;

    public bool AppliesTo(IAboutOneRecord request) => request is IAboutMailing;

    public async Task<bool> IsInScopeAsync(IAboutOneRecord request, CancellationToken cancellation) =>
        ((IAboutMailing)request).MailingId is not { } id || await loader.InScope.AnyAsync(mailing => mailing.Id == id, cancellation);
}
