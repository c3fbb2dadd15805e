using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Globalization;

namespace Mila.SharedKernel;

/// <summary>Countries by their ISO 3166 alpha-2 code, and Kosovo's XK. The names come from the system's ICU.</summary>
public static class Countries
{
    private const string AllCodes = """
        AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA CC CD CF CG
        CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL
        GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA
        LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP
        NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV
        SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW
        """;

    private static readonly ConcurrentDictionary<(string Code, string Language), string> Names = new();

    public static FrozenSet<string> Codes { get; } = AllCodes.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).ToFrozenSet();

    public static Result<string> Parse(string typed, string field = "country")
    {
        var code = typed.Trim().ToUpperInvariant();
        return Codes.Contains(code)
            ? code
            : Error.Invalid(field, "unknown_country", Phrase.Of("“{0}” is not a country code. Use two letters, such as DE or AT.", typed));
    }

    public static string NameOf(string code, CultureInfo language) =>
        Names.GetOrAdd((code, language.Name), key => new RegionInfo($"{key.Language}-{key.Code}").NativeName);
}
