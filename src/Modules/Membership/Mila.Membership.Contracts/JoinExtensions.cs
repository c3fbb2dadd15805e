using Mila.SharedKernel.Settings;

namespace Mila.Membership.Contracts;

/// <summary>
/// A part of the public join form that another module brings. It runs as whoever fills the form in, usually the anonymous actor.
/// What it accepts is kept with the request and arrives in <see cref="MemberCreated.Extras"/> on approval.
/// </summary>
public interface IJoinSection : IExtension
{
    int Order { get; }

    /// <summary>Those on <see cref="LoadSettingsAsync"/>'s fragment. Each input is named by its key; several values get commas.</summary>
    IEnumerable<Setting> Settings { get; }

    /// <summary>Its fields on the join form's settings page.</summary>
    Task<Fragment?> LoadSettingsAsync(CancellationToken cancellation);

    /// <summary>Its fields on the form, named <c>extras.key</c>.</summary>
    /// <param name="typed">The extras of a form that was refused.</param>
    Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation);

    /// <summary>Its own extras, checked. Whatever no section accepts is dropped.</summary>
    Task<Result<Dictionary<string, string>>> AcceptAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation);

    /// <summary>What the applicant chose, for the staff who decide.</summary>
    Task<IReadOnlyList<(Phrase Label, Phrase Value)>> DescribeAsync(
        IReadOnlyDictionary<string, string> extras, CancellationToken cancellation);
}

public static class JoinPermissions
{
    public static Permission Apply { get; } = Permission.ForAnyone("join_requests.apply");

    public static Permission Decide { get; } = Permission.ForWritingStaff("join_requests.decide");
}

/// <param name="MemberId">The new member; null if the request was rejected.</param>
public sealed record JoinRequestDecided(Guid RequestId, Guid? MemberId) : IDomainEvent;
