using Mila.Modules.Tests.Releases.Facts;

namespace Mila.Modules.Tests.Releases;

/// <summary>All that an update may change in a club of an earlier release. Each entry has a comment that says why.</summary>
internal static class IntendedCorrections
{
    private static readonly Correction[] All =
    [
        // Credit that lay beside an open cycle pays it.
        new("0.1.0", Release.MoneyClub)
        {
            Removed =
            [
                """member 109 | balance | {"open_amount":"50.00","credit":"30.00"}""",
                """member 109 | cycle | {"paid_amount":"70.00"}""",
            ],
            Added =
            [
                """member 109 | balance | {"open_amount":"20.00","credit":"0.00"}""",
                """member 109 | cycle | {"id":"01a2a9a4-1d05-7000-97cb-b788fd256656","amount":"120.00","paid_amount":"100.00"}""",
                """member 109 | payment | {"cycle_id":"01a2a9a4-1d05-7000-97cb-b788fd256656","amount":"30.00","method":"credit"}""",
                """member 109 | payment | {"cycle_id":null,"amount":"-30.00","method":"credit"}""",
                """member 109 | history | {"what":"Credit of €30.00 was applied to open fees when Mila was updated"}""",
            ],
            Rewritten = ["fees.payments"],
        },

        // A debit whose payment was taken back, and one whose member was deleted, no longer count as collected.
        new("0.1.0", Release.MoneyClub)
        {
            Removed =
            [
                """run Single | run | {"status":"Collected"}""",
                """run Single | debit | {"status":"Collected"}""",
                """run Spring | debit | {"member_id":"01a2a9a4-327c-7000-a488-b8e8dda48e35"}""",
            ],
            Added =
            [
                """run Single | run | {"status":"Taken back","dates":["20 Mar 2025"],"amounts":["€120.00"]}""",
                """run Single | debit | {"member_id":null,"status":"Taken back","amounts":["€120.00"]}""",
                """run Spring | debit | {"member_id":"01a2a9a4-327c-7000-a488-b8e8dda48e35","status":"Taken back"}""",
            ],
            Rewritten = ["payments.debits.status"],
        },

        // An imported mandate notes the account that it came with, so that a change before its first debit is reported.
        new("0.1.0", Release.MoneyClub) { Rewritten = ["payments.mandates.collected_from"] },

        // The roles for heads of groups, auditors and treasurers are added.
        .. Release.Clubs.Select(club => new Correction("0.1.0", club)
        {
            Added =
            [
                """club | role | {"name":"Abteilungsleitung","permission_set":"group_leader","user_count":0}""",
                """club | role | {"name":"Kassenprüfung","permission_set":"auditor","user_count":0}""",
                """club | role | {"name":"Finanzen","permission_set":"treasurer","user_count":0}""",
            ],
            Rewritten = ["access.roles"],
        }),
    ];

    public static IEnumerable<Correction> Of(Release release, string club) =>
        All.Where(correction => correction.Version == release.Version && correction.Club == club);
}
