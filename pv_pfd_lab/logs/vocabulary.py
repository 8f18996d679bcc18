"""The words by which titles are understood, as regular expressions. A new language goes here."""

import re


def _any_of(whole: str, starts: str = "", within: str = "") -> re.Pattern[str]:
    """Match whole words, the starts of words, and parts of the compounds that some languages form."""
    letter = r"[^\W\d_]"
    forms = (
        (whole, f"(?<!{letter})(?:%s)(?!{letter})"),
        (starts, f"(?<!{letter})(?:%s){letter}*"),
        (within, "%s"),
    )
    return re.compile(
        "|".join(form % "|".join(words.split()) for words, form in forms if words), re.IGNORECASE
    )


_END = r"(?![^\W\d_])"
QUANTITIES = {
    "power": _any_of(
        "power pwr watts? pot potenza pot[eê]ncia puissance moc výkon мощность",
        within=f"(?:leistung|vermogen|effekt|teho){_END} 功率 電力",
    ),
    "voltage": _any_of(
        "voltage volts? tens tensi[oó]n tensione tensão voltaje napięcie napětí напряжение",
        within=f"(?:spannung|sp[aäeæ]n[nd]ing|jännite){_END} 电压 電壓 電圧",
    ),
    "current": _any_of(
        "current amps? corr corr?i?ente courant intensit[ée] intensidad prąd proud ток",
        within=f"(?:stromstärke|stro?om|str[öø]m|virta){_END} 电流 電流",
    ),
    "temperature": _any_of("temp teplota температура", within="temp[eé]rat[uú]u?r[ae]? lämpötila 温度"),
    "mode": _any_of("mode"),
}
SYMBOLS = {"p": "power", "u": "voltage", "v": "voltage", "i": "current"}
IRRADIANCE = _any_of("irraggiamento einstrahlung", "irradia")

INPUT = _any_of(
    "pv fv dc cc mppt? tracker input eingang entrée entrada ingresso solar solaire solare",
    "fotov photov",
    "光伏 直流 输入",
)
"""An inverter's or a charger's input. Titles of one input often differ in these words."""
STRING = _any_of("str string stringa strang streng cha[iî]ne cadena", within="组串")
PANEL = _any_of("", "pann?eel pann?el panneau m[oó]dul optimi[sz]er optimierer placa", "组件")
ELSEWHERE = _any_of(
    r"ac ca (?:ab|bc)\sline [pvuif]ac grid net rete red rede réseau griglia sie[cć]i? "
    "load last charge carga carico bus pid [vi]pid dci gfci ct eps ups meter house home shore tot "
    "sum summe l[123] fase max min peak avg rated nominal active attiva activa factor fattore ambient",
    "bat [vip]bat akku accu netz total gesamt limit phase reactive reattiv apparent blind schein wirk "
    "consum verbruik einspeis feed export import backup leak alternator generator forecast",
    "verbrauch 电网 电池 交流 总",
)
"""What is no panel: the mains side, the battery, a load, a total or a setting."""
DEVICE = _any_of(
    "sn s/n id name nome nombre nom naam unit source inv wr mppt string entity sensor serie série",
    "device ger[äa]e?t dispositivo appareil apparaat invert[eo]r inversor onduleur wechselrichter omvormer "
    "serial serien charger controller laderegler channel kanal "
    "pann?eel pann?el panneau m[oó]dul manageobject",
    "设备 序列号",
)
FILLER = _any_of("no nr num number nummer numero número numéro de di del key")
