using Mila.Membership.Import.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class ImportFingerprintTests
{
    // Stored imports can be undone only while it stays. A new field must be left out while it is null: JsonIgnoreCondition.WhenWritingNull.
    [Fact]
    public void The_fingerprint_of_an_imported_member_stays_the_same_from_release_to_release()
    {
        var state = new MemberState(new() { MemberNumber = "1", LastName = "Roth" }, new Dictionary<string, string> { ["iban"] = "x" });

        Assert.Equal("87F2B6E56E427F3A", Convert.ToHexString(state.Fingerprint())[..16]);
    }

    [Fact]
    public void So_does_that_of_a_member_whom_the_first_release_took_for_erased()
    {
        var extras = new Dictionary<string, string> { ["iban"] = "x" };
        var state = new MemberState(new() { MemberNumber = "erased-1", LastName = "Roth" }, extras);

        Assert.Equal("4530DB0175A21E98", Convert.ToHexString(state.Fingerprint())[..16]);
    }
}
