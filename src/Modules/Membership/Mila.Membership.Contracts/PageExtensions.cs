namespace Mila.Membership.Contracts;

/// <summary>A tab on the member's page, at <c>/members/{id}?tab=key</c>. The first one is open unless another is chosen.</summary>
public interface IMemberTab : IExtension
{
    string Key { get; }

    Phrase Label { get; }

    int Order { get; }

    Permission Permission { get; }

    /// <summary>False while the module behind it is not set up.</summary>
    bool IsOffered => true;

    bool AppliesTo(MemberRecord member) => true;

    /// <summary>False where only the records can tell that the tab would have nothing to show or to offer.</summary>
    Task<bool> IsOfUseAsync(MemberRecord member, CancellationToken cancellation) => Task.FromResult(true);

    Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation);
}

/// <summary>Fields on the form for a new member. Those named <c>extras.key</c> arrive in <see cref="MemberCreated.Extras"/>.</summary>
public interface INewMemberSection : IExtension
{
    /// <param name="typed">The extras of a form that was refused.</param>
    Task<Fragment?> LoadAsync(IReadOnlyDictionary<string, string> typed, CancellationToken cancellation);
}

/// <summary>A part of the card with the member's data, below the fields.</summary>
public interface IMemberSection : IExtension
{
    int Order { get; }

    Permission Permission { get; }

    /// <returns>Null if there is nothing to show.</returns>
    Task<Fragment?> LoadAsync(MemberRecord member, CancellationToken cancellation);
}
