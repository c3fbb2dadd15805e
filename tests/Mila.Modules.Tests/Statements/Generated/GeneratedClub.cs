using System.Text;
using Mila.Payments.Banking.Domain;

namespace Mila.Modules.Tests.Statements.Generated;

/// <param name="Mandate">Null for one who pays by transfer.</param>
/// <param name="Holder">The name on their account.</param>
internal sealed record ClubMember(int Number, string FirstName, string LastName, string Iban, string Holder, string? Mandate)
{
    public Guid Id { get; init; }

    public string Name => $"{FirstName} {LastName}";
}

/// <summary>Members with names that recur, siblings on one account, and partners who pay for them.</summary>
internal static class GeneratedClub
{
    private static readonly string[] FirstNames =
        "Anna Ben Clara David Emma Finn Greta Hans Ida Jörg Karla Lars Mia Nils Olga Paul Rita Sven Tina Uwe Vera Willi Zoe".Split(' ');

    private static readonly string[] LastNames =
        ("Müller Schmidt Schneider Fischer Weber Meyer Wagner Becker Schulz Hoffmann Schäfer Koch Bauer Richter Klein Wolf Schröder "
            + "Neumann Schwarz Braun Krüger Hofmann Hartmann Lange Werner Krause Lehmann Köhler König Huber Kaiser Fuchs Peters Möller")
        .Split(' ');

    /// <param name="withMandate">How many of each hundred pay by direct debit.</param>
    public static async Task<List<ClubMember>> CreateAsync(TestClub club, int size, int withMandate)
    {
        var random = new Random(size);
        List<ClubMember> members = [];
        for (var number = 1; number <= size; number++)
        {
            var (first, last) = (random.GetItems(FirstNames, 1)[0], random.GetItems(LastNames, 1)[0]);
            var holder = number % 3 == 0 ? $"Heike {last}" : $"{first} {last}";
            var mandate = number * 100 <= size * withMandate ? $"M-{number:000}" : null;

            // Every fourth is the sibling of the one before.
            members.Add(number % 4 == 0 && (mandate is null) == (members[^1].Mandate is null)
                ? members[^1] with { Number = number, FirstName = FirstNames.First(name => name != members[^1].FirstName) }
                : new(number, first, last, IbanOf(number), holder, mandate));
        }

        var rows = members.Select(member => $"{member.Number};{member.FirstName};{member.LastName};m{member.Number}@example.org;01.01.2025;"
            + (member.Mandate is null ? ";;;" : $"{member.Iban};{member.Holder};{member.Mandate};01.12.2024"));
        const string Header = "Mitgliedsnummer;Vorname;Nachname;E-Mail;Eintritt;IBAN;Kontoinhaber;Mandatsreferenz;Mandatsdatum";
        var stored = await club.ImportMembersAsync(
            club.WriteFile("members.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(Header)))));
        return members.ConvertAll(member => member with { Id = stored.Single(person => person.MemberNumber == $"{member.Number}").Id });
    }

    public static string IbanOf(int number) => BankNumbers.WithCheckDigits("DE", $"37040044{number:0000000000}");
}
