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
}
