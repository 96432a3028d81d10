"""Filters that make audit events readable."""

from django import template

from airportops.audit.details import details_of
from airportops.audit.labels import action_label, channel_label

register = template.Library()
register.filter(action_label)
register.filter(channel_label)
register.filter(details_of)
