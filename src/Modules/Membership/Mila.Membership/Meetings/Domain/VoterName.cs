namespace Mila.Membership.Meetings.Domain;

internal static class VoterName
{
    /// <summary>The last name first, as lists at the door are searched. Never the e-mail address, since others read along.</summary>
    public static string Of(string? firstName, string? lastName) =>
        string.Join(", ", new[] { lastName, firstName }.OfType<string>().DefaultIfEmpty("–"));
}
