using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments.Statements.Infrastructure;

internal sealed class StatementBackupRules : IBackupRules
{
    public IEnumerable<string> TransientTables => ["payments.statement_uploads"];
}
