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

    /// <summary>The keys of those of its extras that wait encrypted.</summary>
    IEnumerable<string> SecretKeys => [];

    /// <summary>Why a person cannot be admitted with these extras as things stand now, if so.</summary>
    Task<Error?> ObjectionToApprovalAsync(IReadOnlyDictionary<string, string> extras, CancellationToken cancellation) =>
        Task.FromResult<Error?>(null);

    /// <summary>What the welcome mail says of the new members, the applicant first.</summary>
    Task<IReadOnlyList<Phrase>> WelcomeAsync(IReadOnlyList<MemberRecord> members, CancellationToken cancellation);
}

public static class JoinPermissions
{
    public static Permission Apply { get; } = Permission.ForAnyone("join_requests.apply");

    public static Permission Decide { get; } = Permission.ForWritingStaff("join_requests.decide");
}

/// <param name="MemberId">The new member; null if the request was rejected.</param>
public sealed record JoinRequestDecided(Guid RequestId, Guid? MemberId) : IDomainEvent;

/// <summary>What another module asks about each further member of an applicant's family.</summary>
public interface IRelativeSection : IExtension
{
    /// <summary>The applicant's extras that hold for the whole family.</summary>
    IEnumerable<string> SharedKeys { get; }

    /// <summary>Its fields, named <c>{prefix}extras.key</c>. Their errors name the field <c>{prefix}key</c>.</summary>
    /// <param name="isForStaff">The staff may choose what the public form does not offer.</param>
    Task<Fragment?> LoadAsync(string prefix, IReadOnlyDictionary<string, string> typed, bool isForStaff, CancellationToken cancellation);

    /// <summary>Its own extras from the public form, checked.</summary>
    Task<Result<Dictionary<string, string>>> AcceptRelativeAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation);
}

/// <summary>Says what the first year will cost. It runs as whoever fills the form in, and stores nothing.</summary>
public interface IJoinCosts : IExtension
{
    /// <summary>Whether the module itself offers a choice that changes the cost, so that the form should show it.</summary>
    Task<bool> OffersChoicesAsync(CancellationToken cancellation);

    /// <param name="people">The applicant first, as far as the form is filled in. Their extras are unchecked.</param>
    Task<Fragment?> LoadAsync(IReadOnlyList<JoiningPerson> people, DateOnly joinDate, bool isForStaff, CancellationToken cancellation);
}

public sealed record JoiningPerson(
    string Name, HouseholdRole Role, DateOnly? BirthDate, IReadOnlyList<Guid> GroupIds, IReadOnlyDictionary<string, string> Extras);
