namespace Mila.Accounts.Contracts;

/// <summary>What another module says about a user: a column of the user list and a part of the user's form.</summary>
public interface IUserField : IExtension
{
    Phrase Label { get; }

    int Order { get; }

    /// <returns>The text to show, for those users who have one.</returns>
    Task<IReadOnlyDictionary<Guid, string>> CellsAsync(IReadOnlyList<Guid> userIds, CancellationToken cancellation);

    /// <returns>The users whose value matches what was typed into the list's search.</returns>
    Task<IReadOnlyList<Guid>> SearchAsync(string text, CancellationToken cancellation);

    /// <param name="userId">Null on the form for a new user.</param>
    /// <param name="form">What was sent, if the form was refused; else empty.</param>
    Task<Fragment> LoadAsync(Guid? userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation);

    /// <summary>Runs in the transaction that saves the user, and refuses with a <see cref="RuleViolationException"/>.</summary>
    Task SaveAsync(Guid userId, IReadOnlyDictionary<string, string> form, CancellationToken cancellation);
}
