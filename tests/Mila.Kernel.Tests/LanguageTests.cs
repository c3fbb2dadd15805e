using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class LanguageTests
{
    [Fact]
    public void No_line_can_end_between_an_amount_and_its_euro_sign()
    {
        Assert.Equal("1.250,50\u00a0€", 1250.5m.ToString("C", Languages.German));
        Assert.Equal("-3,00\u00a0€", (-3m).ToString("C", Languages.German));
        Assert.Equal("€1,250.50", 1250.5m.ToString("C", Languages.English));
    }
}
