using Microsoft.Extensions.DependencyInjection;
using Mila.Bookkeeping.Donations.Application;

namespace Mila.Bookkeeping.Donations.Infrastructure;

internal static class DonationServices
{
    public static IServiceCollection AddDonations(this IServiceCollection services) => services
        .AddScoped<GiftReader>()
        .AddScoped<ReceiptDocuments>()
        .AddScoped<ReceiptRegister>();
}
