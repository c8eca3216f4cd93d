//! Money functions (S3.5.7).

use clausewise_common::{Result, require, ruling};

use super::{Arguments, Host};
use crate::{Money, Value, fault, number};

/// Codes of ISO 4217, which an implementation takes even if it checks for them.
const UNDISPUTED_CURRENCIES: &str = "\
    AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD \
    CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS \
    GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW \
    KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR \
    MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR \
    SDG SEK SGD SHP SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU \
    UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW";

/// R49: any three ASCII letters.
pub fn money(given: &Arguments) -> Result<Value> {
    let currency = given.text(1);
    ruling::touch_if_probe(49, || {
        currency.len() != 3 || currency.contains(' ') || !UNDISPUTED_CURRENCIES.contains(currency)
    });
    let money = Money::new(given.number(0), currency);
    money
        .map(Value::Money)
        .ok_or_else(|| fault::unreadable(currency, "a currency of three letters"))
}

pub fn amount(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).amount.into())
}

pub fn currency(given: &Arguments) -> Result<Value> {
    Ok(given.money(0).currency().into())
}

/// R49: nulls are skipped.
pub fn sum(items: &[Value], _: &Host) -> Result<Value> {
    let mut total = None;
    for item in items {
        match (total, item) {
            (_, Value::Null) => ruling::touch(49),
            (None, Value::Money(first)) => total = Some(*first),
            (Some(so_far), Value::Money(next)) => total = Some(add(so_far, *next)?),
            _ => {
                return Err(fault::mismatch(format!(
                    "an element is {}, not money",
                    item.type_of()
                )));
            }
        }
    }
    Ok(total.map_or(Value::Null, Value::Money))
}

fn add(left: Money, right: Money) -> Result<Money> {
    require(left.currency() == right.currency(), || {
        fault::mismatch(format!("cannot add {} to {}", right.currency(), left.currency()))
    })?;
    Ok(left.with_amount(number::add(left.amount, right.amount)?))
}
