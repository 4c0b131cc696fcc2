using Microsoft.Playwright;
using Sbm.Tests.Service;

namespace Sbm.Tests.Page;

/// <summary>One Chromium and one service for all browser tests, which run one after another.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private static readonly string[] ProgramNames = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    /// <summary>Keeps Chromium from calling its makers.</summary>
    private static readonly string[] Flags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IPlaywright playwright;
    private IBrowser browser;

    internal TestService Service { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (FindChromium() is { } chromium)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = Flags });
            Service = await TestService.StartAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
            await Service.DisposeAsync();
        }

        playwright?.Dispose();
    }

    /// <summary>Opens the page as a new visitor, of the shared service unless another, or a proxy's address, is given.</summary>
    internal async Task<Visitor> VisitAsync(int width = 1280, TestService service = null, Uri address = null)
    {
        Assert.SkipWhen(browser is null, "Chromium was not found. Put it on PATH, or set SBM_TEST_CHROMIUM to its path.");
        var page = await browser.NewPageAsync(
            new() { BaseURL = $"{address ?? (service ?? Service).Address}", ViewportSize = new() { Width = width, Height = 900 } });
        var visitor = new Visitor(page);
        await page.GotoAsync(".");
        return visitor;
    }

    private static string FindChromium() => Environment.GetEnvironmentVariable("SBM_TEST_CHROMIUM") ?? (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in ProgramNames
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);
}

[CollectionDefinition]
public sealed class SharedBrowser : ICollectionFixture<BrowserFixture>;
