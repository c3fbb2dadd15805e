namespace Mila.Bookkeeping.Donations.Domain;

/// <summary>An amount in German words. A 1 at the end takes the form of the noun after it: ein Euro, eintausend, eine Million.</summary>
internal static class AmountInWords
{
    private static readonly string[] BelowTwenty =
    [
        "", "ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun",
        "zehn", "elf", "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn", "neunzehn",
    ];

    private static readonly string[] Tens =
        ["", "", "zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig"];

    public static string Of(decimal amount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(amount);
        var (euros, cents) = Math.DivRem((long)Math.Round(amount * 100), 100);
        return cents == 0 ? $"{Whole(euros)} Euro" : $"{Whole(euros)} Euro und {Whole(cents)} Cent";
    }

    private static string Whole(long number)
    {
        if (number == 0)
        {
            return "null";
        }

        var thousands = number / 1000 % 1000;
        string[] words =
        [
            Large(number / 1_000_000_000, "Milliarde", "Milliarden"),
            Large(number / 1_000_000 % 1000, "Million", "Millionen"),
            (thousands == 0 ? "" : $"{BelowThousand(thousands)}tausend") + BelowThousand(number % 1000),
        ];
        return string.Join(' ', words.Where(word => word.Length > 0));
    }

    private static string Large(long count, string one, string many) => count switch
    {
        0 => "",
        1 => $"eine {one}",
        _ when count % 100 == 1 => $"{BelowThousand(count)}e {many}",
        _ => $"{BelowThousand(count)} {many}",
    };

    private static string BelowThousand(long number)
    {
        var hundreds = number < 100 ? "" : $"{BelowTwenty[number / 100]}hundert";
        var rest = number % 100;
        if (rest < 20)
        {
            return hundreds + BelowTwenty[rest];
        }

        var ones = rest % 10 == 0 ? "" : $"{BelowTwenty[rest % 10]}und";
        return hundreds + ones + Tens[rest / 10];
    }
}
