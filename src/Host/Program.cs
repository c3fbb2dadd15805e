using System.Text;
using Mila.Host;
using Mila.SharedKernel.Infrastructure.Commands;

Console.OutputEncoding = new UTF8Encoding(false);
var environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();
var terminal = new Terminal(Console.In, Console.OpenStandardOutput(), Console.Error, IsInteractive: !Console.IsErrorRedirected);
return await new CommandLine(new Installation(MilaModules.All, environment), terminal).RunAsync(args);
