using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Entries.Infrastructure;

internal sealed class StatementKeeper(ISettings settings) : IStatementKeeper
{
    public DateOnly? KeepsFrom => settings.Get(BookSettings.Start);
}
