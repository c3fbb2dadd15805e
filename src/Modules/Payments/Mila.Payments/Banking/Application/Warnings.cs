namespace Mila.Payments.Banking.Application;

internal static class Warnings
{
    /// <summary>A page asks with it before the command commits, and asks again if it has come up since.</summary>
    public static void Warn(this Consequences consequences, string name, Phrase? warning)
    {
        if (warning is not null)
        {
            consequences.Add(new(name, (_, _) => warning), 1);
        }
    }
}
